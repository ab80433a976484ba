/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Dragging, scrolling and keys on the preview. */
#pragma once

#include "ui/preview/preview.h"

void nl_navigation_attach (NlPreview *preview, NlModel *model);
