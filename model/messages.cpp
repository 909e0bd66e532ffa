#include "model/messages.h"

#include <QLocale>

namespace sympatry {

void refuse(const QString& message) {
    throw InputError(message.toStdString());
}

void refuse(const QString& message, const char* options) {
    throw SettingError(message, options);
}

QString currentErrorMessage() {
    try {
        throw;
    } catch (const InputError& error) {
        return error.what();
    } catch (const std::bad_alloc&) {
        return "There is not enough memory. Close other programs, or use fewer points or simulations.";
    } catch (const std::exception& error) {
        return QString("Something went wrong inside Sympatry: %1").arg(error.what());
    }
}

QString inQuotes(const QString& text) {
    return "“" + (text.size() > 80 ? text.left(77) + "…" : text) + "”";
}

QString listed(const QStringList& names, qsizetype most) {
    if (names.size() > most)
        return names.first(most).join(", ") + QString(" and %1 more").arg(names.size() - most);
    if (names.size() < 2)
        return names.join("");
    return names.first(names.size() - 1).join(", ") + " and " + names.last();
}

QString countText(std::size_t count) {
    return QLocale(QLocale::English).toString(static_cast<qulonglong>(count));
}

QString counted(std::size_t count, const QString& singular, const QString& plural) {
    return countText(count) + " " + (count == 1 ? singular : (plural.isEmpty() ? singular + "s" : plural));
}

} // namespace sympatry
