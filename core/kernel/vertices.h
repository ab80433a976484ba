/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One octave of value, Perlin or simplex noise for a block. */
#pragma once

#include "core/kernel/vertex-table.h"

/* Each of 3D simplex noise's two lattices has its own table. This may move the block's places. */
#define vertices_add_octave PER_WIDTH (nl_vertices_add_octave)
void vertices_add_octave (const Source *source, gint octave, VertexTable tables[2], Block *block);
