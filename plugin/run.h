/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the two procedures do when they are called. Both are GimpRunImageFuncs. */
#pragma once

#include <libgimp/gimp.h>

/* An auxiliary argument: saved with the last values, but no part of the call. */
#define NL_LAST_GRADIENT "last-gradient"

GimpValueArray *nl_run_noise (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image,
                              GimpDrawable **drawables, GimpProcedureConfig *config, gpointer data);

GimpValueArray *nl_run_preset (GimpProcedure *procedure, GimpRunMode run_mode, GimpImage *image,
                               GimpDrawable **drawables, GimpProcedureConfig *config,
                               gpointer data);
