/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A shortcut for the coarse octaves of an unwarped plane. One table of vertices serves a region of
 * many blocks, and a pixel's place is one addition. The bits are those that blocks would give. */
#pragma once

#include "core/kernel/locate.h"
#include "core/kernel/vertex-table.h"

/* Returns FALSE, having added nothing, where it does not apply. */
#define regions_add_octave PER_WIDTH (nl_regions_add_octave)
gboolean regions_add_octave (const Locator *locator, gint octave, VertexTable tables[2],
                             Sheet *sums);
