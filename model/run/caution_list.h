#pragma once

#include "model/run/follow_up.h"

#include <QStringList>

#include <vector>

namespace sympatry {

/// How much a warning matters, worst first.
enum class Gravity {
    /// The data or the window may not be what the test takes them for.
    Undermines,
    /// Something else could explain a finding.
    Explains,
    /// The test is approximate or weak, or part of the data is left out.
    Weakens,
    Remark
};

/// What could make a result wrong, and the steps that mend it.
struct Caution {
    Gravity gravity;
    QString text;
    std::vector<FollowUp> remedies = {};
};

/// Worst first, and each text once.
class Cautions {
public:
    Cautions() = default;
    Cautions(Gravity gravity, const QStringList& texts);

    void add(Gravity gravity, const QString& text, std::vector<FollowUp> remedies = {});
    Cautions& operator+=(const Cautions& more);

    const std::vector<Caution>& all() const { return m_all; }
    QStringList texts() const;

private:
    std::vector<Caution> m_all;
};

} // namespace sympatry
