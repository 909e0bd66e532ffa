#include "model/data/dates.h"

#include "model/messages.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace sympatry {
namespace {

struct Fields {
    int year = 0;
    int first = 0;
    int second = 0;
    /// Whether `first` is known to be the month.
    bool isOrdered = false;
};

std::optional<Fields> fieldsOf(const QString& text) {
    static const QRegularExpression yearFirst(R"(^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)(?:[T ].*)?$)");
    static const QRegularExpression yearLast(R"(^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?: .*)?$)");
    Fields date;
    if (const auto iso = yearFirst.match(text);
        iso.hasMatch() && (iso.capturedLength(2) > 0 || iso.capturedEnd(4) == 8))
        date = {iso.captured(1).toInt(), iso.captured(3).toInt(), iso.captured(4).toInt(), true};
    else if (const auto local = yearLast.match(text); local.hasMatch())
        date = {local.captured(3).toInt(), local.captured(1).toInt(), local.captured(2).toInt()};
    const bool exists = QDate::isValid(date.year, date.first, date.second) ||
                        (!date.isOrdered && QDate::isValid(date.year, date.second, date.first));
    return exists ? std::optional(date) : std::nullopt;
}

} // namespace

Column partOfDates(const Table& table, const Column& dates, DatePart part) {
    std::vector<std::optional<Fields>> all(dates.size());
    bool dayFirst = false;
    bool monthFirst = false;
    bool inDoubt = false;
    for (std::size_t row = 0; row < all.size(); ++row) {
        if (isMissing(dates.at(row)))
            continue;
        all[row] = fieldsOf(toQString(dates.at(row)));
        if (!all[row])
            refuse(QString("%1: %2 in column %3 is not a date. Write dates as 2015-03-28.")
                       .arg(table.locate(row), inQuotes(toQString(dates.at(row))), inQuotes(dates.name())),
                   "--class");
        if (const Fields& date = *all[row]; !date.isOrdered) {
            dayFirst = dayFirst || date.first > 12;
            monthFirst = monthFirst || date.second > 12;
            inDoubt = inDoubt || date.first != date.second;
        }
    }
    if (part == DatePart::Month && inDoubt && dayFirst == monthFirst)
        refuse(QString("The dates in column %1 do not show whether the day or the month comes first. Write "
                       "them as 2015-03-28.")
                   .arg(inQuotes(dates.name())));

    Column parts(dates.name());
    for (const auto& date : all) {
        const int month =
            date && (date->isOrdered || monthFirst) ? date->first : date.value_or(Fields()).second;
        if (!date)
            parts.append("");
        else if (part == DatePart::Year)
            parts.append(std::to_string(date->year));
        else
            parts.append(QString("%1 %2")
                             .arg(month, 2, 10, QChar('0'))
                             .arg(QLocale::c().monthName(month, QLocale::ShortFormat))
                             .toStdString());
    }
    return parts;
}

} // namespace sympatry
