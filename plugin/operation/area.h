/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds the operation's area from the nodes around it. `unbounded` is the area to use where there
 * is no bounded input. */
#pragma once

#include <gegl-plugin.h>

GeglRectangle nl_area_find (GeglOperation *operation, GeglRectangle unbounded);

GeglRectangle nl_area_get_bounding_box (GeglOperation *operation, GeglRectangle unbounded);
