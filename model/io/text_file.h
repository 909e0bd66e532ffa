#pragma once

#include <QByteArray>
#include <QStringList>

namespace sympatry {

struct Text {
    /// In Unicode's composed form, so that a name typed on any system has one spelling.
    QByteArray utf8;
    QStringList warnings;
};

/// Unpacks gzip, and decodes UTF-8, UTF-16 or UTF-32, or else Windows-1252 with a warning.
Text decodeText(QByteArray bytes, const QString& fileName);

} // namespace sympatry
