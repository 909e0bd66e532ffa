#pragma once

#include "model/settings/settings.h"

namespace sympatry {

/// What a user can say about a study without knowing any statistics.
struct Circumstances {
    enum class Classes { Species, Fates, Stages, OnlyOne };
    enum class Habitat { Even, Uneven };

    Classes classes;
    Habitat habitat;
};

struct NullAdvice {
    NullKind null;
    bool isWeighted;
    QString why;

    void applyTo(Settings& settings) const;
};

NullAdvice adviseNull(Circumstances study, const Window& window);

} // namespace sympatry
