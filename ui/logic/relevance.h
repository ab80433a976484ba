/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether the dialog offers a setting. */
#pragma once

#include "ui/logic/viewport.h"

typedef enum {
  NL_RELEVANCE_ACTIVE,
  NL_RELEVANCE_GRAYED, /* another value of a slider nearby would make it matter */
  NL_RELEVANCE_HIDDEN, /* it belongs to another choice */
} NlRelevance;

NlRelevance nl_relevance_of (const NlSetting *setting, const NlSettings *settings,
                             NlPreviewMode mode);
