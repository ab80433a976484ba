/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A line of advice that suits the view and the settings. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_advice_new (NlModel *model);
