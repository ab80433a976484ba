/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The notebook that sorts the settings into pages and groups. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_pages_new (NlModel *model);
