/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The histogram of the levels, and the button that spreads them over the full range. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_histogram_new (NlModel *model);
