/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The ramp as stops to drag and as text, kept in step. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

GtkWidget *nl_ramp_editor_new (NlModel *model, const NlSetting *setting);
