#pragma once

#include "model/data/column_choice.h"
#include "model/messages.h"

namespace sympatry {

struct DataSet;

/// A reading that may be right, and that only the user can settle. The window asks; the command line warns.
struct Doubt {
    struct Answer {
        QString name;
        /// What was chosen before, with this settled.
        ColumnChoice choice;
    };

    QString question;
    QString evidence;
    /// The reading that is in use comes first.
    std::array<Answer, 2> answers;
    /// What is in use, and the option that changes it.
    QString advice;

    QString warning() const { return evidence + " " + advice; }
};

/// For a doubt so strong that no reading is used until it is settled.
class DoubtError : public SettingError {
public:
    explicit DoubtError(Doubt doubt)
        : SettingError(doubt.evidence + " Say whether they are degrees.", "--lonlat and --planar"),
          m_doubt(std::move(doubt)) {}

    const Doubt& doubt() const { return m_doubt; }

private:
    Doubt m_doubt;
};

/// About the data's coordinates, as far as `given` left them to be guessed. May throw DoubtError.
std::optional<Doubt> doubtAbout(const DataSet& data, const ColumnChoice& given, std::size_t places);

} // namespace sympatry
