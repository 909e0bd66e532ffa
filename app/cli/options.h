#pragma once

#include "model/analysis/settings.h"
#include "model/data/data_set.h"

#include <QCommandLineParser>

namespace sympatry {

/// The options of one command, parsed and checked. Every reader throws InputError for a bad value.
class Options {
public:
    /// `arguments` start after the command's name; `accepted` are names from the list of all options.
    Options(const QString& command, const QStringList& accepted, const QStringList& arguments);

    bool accepts(const QString& name) const { return m_accepted.contains(name); }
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
    QStringList m_accepted;
    QCommandLineParser m_parser;
};

/// For `number` and for the parts of a list.
double optionNumber(const QString& name, const QString& text);

} // namespace sympatry
