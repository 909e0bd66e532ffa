#pragma once

#include "model/follow_up.h"

#include <QStringList>

#include <string_view>
#include <vector>

namespace sympatry {

/// How much a warning matters, heaviest first.
enum class Weight {
    /// The result cannot be trusted, so it gives no verdict.
    Withholds,
    /// It could change the answer, and stands beside it in the window.
    CouldChange,
    /// It goes to the report and the command line, but not beside the answer.
    ForTheRecord
};

/// The identity of a kind of warning, which stays the same however the warning is worded. Each is a constant
/// beside the code that raises it.
struct Concern {
    std::string_view id;
    Weight weight;

    bool operator==(const Concern& other) const { return id == other.id; }
};

/// What could make a result wrong, and the steps that mend it.
struct Caution {
    Concern concern;
    QString text;
    std::vector<FollowUp> remedies = {};
};

/// Warnings, heaviest first. No text is held twice.
class Cautions {
public:
    Cautions() = default;
    Cautions(const Concern& concern, const QStringList& texts);

    void add(const Concern& concern, const QString& text, std::vector<FollowUp> remedies = {});
    Cautions& operator+=(const Cautions& more);
    /// Leaves out the warnings of any concern that is here already. Results that are shown together may word
    /// one concern differently.
    void addOtherConcerns(const Cautions& more);

    const std::vector<Caution>& all() const { return m_all; }
    bool isEmpty() const { return m_all.empty(); }
    /// Null if there is no warning of that concern.
    const Caution* find(std::string_view id) const;
    bool has(const Concern& concern) const { return find(concern.id) != nullptr; }
    Cautions ofWeight(Weight weight) const;
    /// Those that are more than for the record.
    Cautions pressing() const;
    QStringList texts() const;

private:
    std::vector<Caution> m_all;
};

} // namespace sympatry
