// Reads and writes conditions. Names need no quotes, though they may hold spaces, brackets and even "and":
// such a word joins two comparisons only where another one follows it.
#include "model/data/condition.h"

#include "model/data/numbers.h"
#include "model/messages.h"

#include <QRegularExpression>

namespace sympatry {
namespace {

using Operator = Comparison::Operator;

QRegularExpression pattern(const QString& text) {
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption |
                                        QRegularExpression::DotMatchesEverythingOption);
}

const QString andWord = R"re((?:(?<=[\s)"'])and(?=[\s("'])|&&?))re";
const QString orWord = R"re((?:(?<=[\s)"'])or(?=[\s("'])|\|\|?))re";
const QString joiner = "(?:" + andWord + "|" + orWord + ")";
const QString quoted = R"((?:"(?:[^"]|"")*+"|'(?:[^']|'')*+'))";
const QString listStart = R"((?<=[\s"'])(?:not\s+)?in\s*\()";

class Parser {
public:
    explicit Parser(QString text) : m_text(std::move(text)) {}

    Condition whole() {
        Condition condition = anyOf();
        if (m_at < m_text.size())
            fail();
        return condition;
    }

private:
    [[noreturn]] void fail() const {
        refuse(QString("%1 is not a condition. Write a column, one of = != < <= > >=, and a value, such as "
                       "height>=10, or a list, such as species in (oak, ash). Join several with and, or and "
                       "brackets.")
                   .arg(inQuotes(m_text)));
    }

    QRegularExpressionMatch matchHere(const QRegularExpression& form) const {
        return form.match(m_text, m_at, QRegularExpression::NormalMatch,
                          QRegularExpression::AnchorAtOffsetMatchOption);
    }

    void skipSpaces() {
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
    }

    std::optional<QString> take(const QRegularExpression& form) {
        skipSpaces();
        const auto match = matchHere(form);
        if (!match.hasMatch())
            return std::nullopt;
        m_at = match.capturedEnd();
        skipSpaces();
        return match.captured();
    }

    bool take(QChar wanted) {
        skipSpaces();
        if (m_at == m_text.size() || m_text[m_at] != wanted)
            return false;
        ++m_at;
        skipSpaces();
        return true;
    }

    Condition anyOf() {
        static const QRegularExpression word = pattern(orWord);
        std::vector<Condition> parts{allOf()};
        while (take(word))
            parts.push_back(allOf());
        return Condition::joined(Condition::Kind::Any, std::move(parts));
    }

    Condition allOf() {
        static const QRegularExpression word = pattern(andWord);
        std::vector<Condition> parts{part()};
        while (take(word))
            parts.push_back(part());
        return Condition::joined(Condition::Kind::All, std::move(parts));
    }

    Condition part() {
        constexpr int deepest = 50;
        if (!take('('))
            return Condition::of(comparison());
        if (++m_depth > deepest)
            fail();
        Condition inner = anyOf();
        if (!take(')'))
            fail();
        --m_depth;
        return inner;
    }

    Comparison comparison() {
        // In "height in (m) > 3" the brackets are part of the name.
        static const QString ahead = R"((?=\s*(?:!=|[=<>]|)" + listStart + R"((?![^()]*\)\s*[!=<>]))))";
        static const QRegularExpression quotedName = pattern(quoted + ahead);
        static const QRegularExpression plainName = pattern("[^=<>]+?" + ahead);
        static const QRegularExpression symbol = pattern("(?:==|!=|<>|<=|>=|=|<|>)(?![=<>])");
        static const QRegularExpression list = pattern(listStart);

        Comparison made;
        if (const auto name = take(quotedName))
            made.column = unquoted(*name);
        else
            made.column = take(plainName).value_or("").trimmed();
        if (const auto start = take(list)) {
            made.op = start->startsWith("not", Qt::CaseInsensitive) ? Operator::NotIn : Operator::In;
            do
                addValue(made);
            while (take(','));
            if (!take(')'))
                fail();
        } else if (const auto sign = take(symbol)) {
            made.op = operatorOf(*sign);
            addValue(made);
        }
        if (made.column.isEmpty() || made.values.isEmpty() || made.values.contains(QString()))
            fail();
        return made;
    }

    void addValue(Comparison& made) {
        static const QRegularExpression quotedValue = pattern(quoted + R"((?=\s*(?:$|[,)]|)" + joiner + "))");
        static const QRegularExpression nextComparison =
            pattern(joiner + R"([\s(]*+(?:)" + quoted + "|(?:(?!" + joiner + R"()[^=<>])+?)\s*(?:[=<>]|!=|)" +
                    listStart + ")");
        if (const auto value = take(quotedValue)) {
            made.values << unquoted(*value);
            made.isSpelled = made.isSpelled || looksLikeNumber(made.values.back().toStdString());
            return;
        }
        const qsizetype start = m_at;
        for (int open = 0; m_at < m_text.size(); ++m_at) {
            const QChar next = m_text[m_at];
            const bool closes = next == ')' && (made.takesList() || m_depth > 0);
            const bool goesOn = made.takesList() ? next == ',' : matchHere(nextComparison).hasMatch();
            if (open <= 0 && (closes || goesOn))
                break;
            open += (next == '(') - (next == ')');
        }
        made.values << m_text.sliced(start, m_at - start).trimmed();
    }

    static QString unquoted(const QString& text) {
        return text.sliced(1, text.size() - 2).replace(QString(2, text.front()), text.front());
    }

    static Operator operatorOf(const QString& sign) {
        for (std::size_t i = 0; i < Comparison::symbols.size(); ++i)
            if (sign == Comparison::symbols[i])
                return static_cast<Operator>(i);
        return sign == "==" ? Operator::Equal : Operator::NotEqual;
    }

    QString m_text;
    qsizetype m_at = 0;
    int m_depth = 0;
};

QString written(QString name, bool isSpelled = false) {
    static const QRegularExpression plain = pattern(
        R"(^(?!.*\b(?:and|or|in|not)\b)[^\s"'(),=<>!&|][^"(),=<>!&|]*(?:\([^"(),=<>!&|]*\))?(?<!\s)\z)");
    if (plain.match(name).hasMatch() && !(isSpelled && looksLikeNumber(name.toStdString())))
        return name;
    return '"' + name.replace('"', "\"\"") + '"';
}

QString textOf(const Comparison& comparison) {
    QStringList values;
    for (const QString& value : comparison.values)
        values << written(value, comparison.isSpelled);
    return QString(comparison.takesList() ? "%1 %2 (%3)" : "%1 %2 %3")
        .arg(written(comparison.column), Comparison::symbols.at(static_cast<std::size_t>(comparison.op)),
             values.join(", "));
}

} // namespace

Condition Condition::parse(const QString& text) {
    return Parser(text).whole();
}

Condition Condition::parse(const QString& text, const Table& table) {
    static const QRegularExpression unread = pattern(R"([=<>&|,;]|\s(?:and|or)\b)");
    Condition condition = parse(text);
    for (const Comparison& each : condition.comparisons()) {
        const bool isLabel = !each.orders() && !each.absentValues(table).contains(each.values.front());
        if (each.takesList() || isLabel || text.contains('"' + each.values.front() + '"') ||
            looksLikeNumber(each.values.front().toStdString()) || !each.values.front().contains(unread))
            continue;
        refuse(
            QString(
                "%1 was read as one value of column %2, and no row has it. Give each comparison its column "
                "and join them with and or or, or write a list: %3 in (a, b).")
                .arg(inQuotes(each.values.front()), inQuotes(each.column), written(each.column)));
    }
    return condition;
}

QString Condition::text() const {
    if (kind == Kind::Comparison)
        return textOf(comparison);
    QStringList texts;
    for (const Condition& part : parts)
        texts << (part.kind == Kind::Comparison ? part.text() : '(' + part.text() + ')');
    return texts.join(kind == Kind::All ? " and " : " or ");
}

} // namespace sympatry
