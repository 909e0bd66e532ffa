#include "model/settings/flags.h"

#include "engine/geometry/distances.h"
#include "model/data/numbers.h"
#include "model/io/output_paths.h"
#include "model/io/record_reader.h"
#include "model/messages.h"

#include <cmath>

namespace sympatry {

double flagNumber(const QString& name, const QString& text) {
    const auto number = text.contains(',') ? std::nullopt : parseNumber(text.trimmed().toStdString());
    if (!number)
        refuse(QString("--%1: %2 is not a number. Write it with a decimal point, such as 2.5.")
                   .arg(name, inQuotes(text)));
    return *number;
}

std::vector<double> flagNumbers(const QString& name, const QStringList& parts) {
    std::vector<double> numbers;
    for (const QString& part : parts)
        numbers.push_back(flagNumber(name, part));
    return numbers;
}

std::vector<double> flagRange(const QString& name, const QString& text) {
    if (!text.contains(':'))
        return flagNumbers(name, text.split(','));
    const std::vector<double> range = flagNumbers(name, text.split(':'));
    if (range.size() != 3 || range[2] != std::floor(range[2]) || range[2] < 2 || range[2] > 5000)
        refuse(QString("--%1 takes MIN:MAX:COUNT with a count from 2 to 5000, or a list A,B,C.").arg(name));
    return evenDistances(range[0], range[1], static_cast<std::size_t>(range[2]));
}

Flags::Flags(const QString& command, const std::vector<Flag>& accepted, const QStringList& arguments)
    : m_command(command) {
    m_parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    for (const Flag& flag : accepted) {
        if (accepts(flag.name))
            continue;
        m_accepted.push_back(flag);
        m_parser.addOption({flag.name, flag.meaning, flag.value});
    }
    if (!m_parser.parse(QStringList("sympatry") + arguments))
        refuse(m_parser.errorText() + QString(" See sympatry %1 --help.").arg(command));
    for (const Flag& flag : m_accepted)
        if (m_parser.optionNames().count(flag.name) > 1 && !flag.mayRepeat)
            refuse(QString("--%1 is given more than once. Give it once.").arg(flag.name));
}

std::optional<QString> Flags::text(const QString& name) const {
    return has(name) ? std::optional(m_parser.value(name)) : std::nullopt;
}

std::optional<double> Flags::number(const QString& name) const {
    return has(name) ? std::optional(flagNumber(name, *text(name))) : std::nullopt;
}

std::optional<std::uint64_t> Flags::count(const QString& name, std::uint64_t least,
                                          std::uint64_t most) const {
    if (!has(name))
        return std::nullopt;
    bool whole = false;
    const std::uint64_t value = text(name)->toULongLong(&whole);
    if (!whole || value < least || value > most)
        refuse(QString("--%1 takes a whole number from %2 to %3, not %4.")
                   .arg(name, QString::number(least), QString::number(most), inQuotes(*text(name))));
    return value;
}

QStringList Flags::list(const QString& name) const {
    const std::string line = text(name).value_or("").toStdString();
    RecordReader reader(line, ',');
    if (!reader.next() || reader.hasBrokenQuote())
        refuse(QString("--%1 takes a list separated by commas.").arg(name));
    QStringList items;
    for (const std::string& field : reader.fields())
        items << toQString(field);
    return items;
}

QStringList Flags::files() const {
    if (m_parser.positionalArguments().isEmpty())
        refuse(
            QString("%1 reads a file, but was given none. Use: sympatry %1 FILE [OPTIONS]").arg(m_command));
    return m_parser.positionalArguments();
}

std::size_t Flags::indexAmong(const QString& name, const QStringList& ids) const {
    const qsizetype index = ids.indexOf(*text(name));
    if (index < 0)
        refuse(QString("--%1 has no choice %2. The choices are %3.")
                   .arg(name, inQuotes(*text(name)), listed(ids)));
    return static_cast<std::size_t>(index);
}

void Flags::exclude(const QString& one, const QString& other) const {
    if (has(one) && has(other))
        refuse(QString("--%1 and --%2 exclude each other. Give one of them.").arg(one, other));
}

QString Flags::help() const {
    QString help;
    for (const Flag& flag : m_accepted) {
        help += QString("  --%1 %2").arg(flag.name, flag.value).leftJustified(30) + " " + flag.meaning + "\n";
        for (const auto& [id, meaning] : flag.choices)
            help += QString(33, ' ') + id.leftJustified(17) + " " + meaning + "\n";
    }
    return help;
}

void Flags::requireSafeOutputs(const QStringList& names) const {
    QStringList inputs = arguments();
    for (const Flag& flag : m_accepted)
        for (const QString& text : flag.namesInput ? texts(flag.name) : QStringList()) {
            // The file may stand between a name or a kind, and a field.
            const QString named = text.section('=', 1);
            inputs << text << named << named.section(':', 0, -2) << named.section(':', 1);
        }
    inputs.removeAll(QString());
    QStringList earlier;
    for (const QString& name : names) {
        if (!has(name))
            continue;
        requireApartFrom(*text(name), inputs);
        requireWritable(*text(name));
        for (const QString& other : earlier)
            if (isSameFile(*text(name), *text(other)))
                refuse(
                    QString(
                        "--%1 and --%2 name the same file, so one would overwrite the other. Give each its "
                        "own name.")
                        .arg(other, name));
        earlier << name;
    }
}

} // namespace sympatry
