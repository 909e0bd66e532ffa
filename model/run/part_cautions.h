#pragma once

#include "model/caution.h"

#include <map>

namespace sympatry {

/// Gathers the warnings of the classes, pairs or plots of one run, and merges them by their concern.
class PartCautions {
public:
    /// Call it for every part, also for one without warnings.
    void add(const QString& part, const Cautions& cautions);

    /// A warning that every part has stays as it is, and any other names its parts. Of one concern only the
    /// heaviest stands beside the answer, with remedies that mend all the parts. What withholds the verdicts
    /// of only some parts does not withhold that of the run, which must leave those parts out.
    Cautions merged() const;

private:
    struct Wording {
        Caution caution;
        QStringList parts;
    };
    struct OfConcern {
        std::vector<Wording> wordings;
        /// The place of each text among the wordings.
        std::map<QString, std::size_t> places;
        std::vector<FollowUp> remedies;
    };

    std::vector<OfConcern> m_concerns;
    qsizetype m_parts = 0;
    qsizetype m_withheldParts = 0;
};

} // namespace sympatry
