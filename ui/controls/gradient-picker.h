/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Buttons that open a searchable list of GIMP's gradients. GimpGradientChooser would not do: it
 * logs warnings once its gradient is deleted. */
#pragma once

#include "ui/model.h"
#include "ui/widgets.h"

/* For the gradient setting it shows and sets the gradient's name. For the ramp setting it is a
 * command that loads the gradient's colors. */
GtkWidget *nl_gradient_button_new (NlModel *model, const NlSetting *setting);
