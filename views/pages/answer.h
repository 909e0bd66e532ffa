#pragma once

#include "model/run/verdict.h"

namespace sympatry {

/// What stands at the head of a page: its verdict, or why there is none.
struct Answer {
    QString headline;
    /// In lighter type below it.
    QString detail = {};

    static Answer of(const Verdict& verdict) { return {verdict.headline(), verdict.detail()}; }
};

} // namespace sympatry
