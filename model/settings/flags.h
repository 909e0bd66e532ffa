#pragma once

#include "model/data/data_set.h"
#include "model/messages.h"
#include "model/settings/settings.h"

#include <QCommandLineParser>

#include <algorithm>
#include <vector>

namespace sympatry {

/// One flag of the command line.
struct Flag {
    /// Without dashes.
    QString name;
    /// What stands for its value in the help; empty for a switch.
    QString value;
    QString meaning;
    /// Each with what it means.
    std::vector<std::pair<QString, QString>> choices = {};
    bool mayRepeat = false;
    /// Its value may be a file that is read, which no output may replace.
    bool namesInput = false;
};

/// For a flag's help, of entries that have an id and a name.
template <class Choices>
std::vector<std::pair<QString, QString>> choicesOf(const Choices& choices) {
    std::vector<std::pair<QString, QString>> all;
    all.reserve(choices.size());
    for (const auto& each : choices)
        all.emplace_back(toQString(each.id), toQString(each.name));
    return all;
}

/// The flags of one command, parsed and checked. Every reader throws InputError for a bad value.
class Flags {
public:
    /// `arguments` start after the command's name. Of accepted flags with one name, the first counts.
    Flags(const QString& command, const std::vector<Flag>& accepted, const QStringList& arguments);

    bool accepts(const QString& name) const { return std::ranges::count(m_accepted, name, &Flag::name) > 0; }
    bool has(const QString& name) const { return accepts(name) && m_parser.isSet(name); }
    std::optional<QString> text(const QString& name) const;
    std::optional<double> number(const QString& name) const;
    std::optional<std::uint64_t> count(const QString& name, std::uint64_t least, std::uint64_t most) const;
    /// Separated by commas; a name that holds a comma goes in double quotes.
    QStringList list(const QString& name) const;
    /// Of an option that may be repeated.
    QStringList texts(const QString& name) const { return has(name) ? m_parser.values(name) : QStringList(); }
    /// What is given without an option.
    QStringList arguments() const { return m_parser.positionalArguments(); }
    /// 0 for all cores.
    int threads() const { return static_cast<int>(count("threads", 1, 1024).value_or(0)); }
    /// At least one.
    QStringList files() const;

    /// Throws unless each of these options names a file that can be written without the loss of an input, or
    /// of another of them.
    void requireSafeOutputs(const QStringList& names) const;
    /// The entry of `choices` whose id the option gives.
    template <class Choices>
    auto choice(const QString& name, const Choices& choices) const {
        QStringList ids;
        for (const auto& each : choices)
            ids << QString::fromUtf8(each.id.data(), static_cast<qsizetype>(each.id.size()));
        return has(name) ? std::optional(choices[indexAmong(name, ids)].kind) : std::nullopt;
    }

    /// Throws if both are given.
    void exclude(const QString& one, const QString& other) const;

    /// Two columns: each accepted option, and what it does.
    QString help() const;

private:
    std::size_t indexAmong(const QString& name, const QStringList& ids) const;

    QString m_command;
    std::vector<Flag> m_accepted;
    QCommandLineParser m_parser;
};

/// For `number` and for the parts of a list.
double flagNumber(const QString& name, const QString& text);
std::vector<double> flagNumbers(const QString& name, const QStringList& parts);
/// A,B,C or MIN:MAX:COUNT.
std::vector<double> flagRange(const QString& name, const QString& text);

} // namespace sympatry
