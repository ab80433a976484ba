/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The formulas of docs/formulas.md in plain C and double precision, by brute force. It shares the
 * plan's matrices with the kernels; the reference values check those. */
#pragma once

#include "core/plan.h"

/* The level before tone. `on_edge` is set where a blocky kind could fall on either side. */
gdouble compute_reference_level (const NlPlan *plan, gint x, gint y, gboolean *on_edge);
