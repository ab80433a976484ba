/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The Fractal Noise dialog. It edits `config` and never writes to the image. */
#pragma once

#include <libgimp/gimp.h>

/* `drawables` ends with NULL. Returns whether the user chose OK. */
gboolean nl_dialog_run (GimpProcedure *procedure, GimpProcedureConfig *config, GimpImage *image,
                        GimpDrawable **drawables);
