#pragma once

#include "engine/errors.h"

#include <QStringList>

#include <string_view>

namespace sympatry {

/// Bad input that a setting can put right. The command line names that setting's options.
class SettingError : public InputError {
public:
    SettingError(const QString& message, const char* options)
        : InputError(message.toStdString()), m_options(options) {}

    const char* options() const { return m_options; }

private:
    const char* m_options;
};

[[noreturn]] void refuse(const QString& message);
[[noreturn]] void refuse(const QString& message, const char* options);

/// What to tell the user about the exception that is being handled.
QString currentErrorMessage();

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// In quotation marks, cut short if long.
QString inQuotes(const QString& text);
/// "a, b and c", cut short after `most` names.
QString listed(const QStringList& names, qsizetype most = 30);
/// With thousands separators.
QString countText(std::size_t count);
/// "1 row", "2,000 rows". The plural defaults to the singular with an s.
QString counted(std::size_t count, const QString& singular, const QString& plural = {});

} // namespace sympatry
