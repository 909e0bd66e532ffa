#pragma once

#include "model/document/analyses.h"
#include "model/document/generation.h"
#include "views/pages/spotlight.h"

namespace sympatry {

/// One screen of a lesson. It describes the whole window, so that steps can be taken in any order.
struct LessonStep {
    enum class Extra { None, Watch, LineUp };

    const char* text;
    Recipe recipe;
    PageId page;
    Spotlight shown;
    void (*adjust)(Settings&) = nullptr;
    /// A window that the step offers to open.
    Extra extra = Extra::None;
};

struct Lesson {
    const char* title;
    std::vector<LessonStep> steps;
};

const std::vector<Lesson>& lessons();

} // namespace sympatry
