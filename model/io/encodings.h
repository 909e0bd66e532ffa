#pragma once

#include "model/data/source.h"

#include <QStringDecoder>

namespace sympatry {

struct Encoding {
    const char* name;
    const char* description;
};

/// The usual code pages, Western first. Others may be named too.
std::span<const Encoding> usualEncodings();

/// Decodes the lines or cells of one file, in Unicode's composed form, so that a name has one spelling.
///
/// With no encoding given, or Windows-1252, each piece that is valid UTF-8 is read as that, since tables get
/// pasted together from files of both kinds.
class TextDecoder {
public:
    /// Throws InputError for an unknown name.
    explicit TextDecoder(const QString& encoding);

    QString decode(QByteArrayView bytes);
    /// Leaves samples and a guess if some text was not UTF-8, and warns if Windows-1252 had to be assumed for
    /// it.
    void report(Source& source) const;

private:
    void sample(QByteArrayView bytes);

    QString m_encoding;
    /// Absent for Windows-1252.
    std::optional<QStringDecoder> m_decoder;
    QByteArrayList m_samples;
};

/// A whole file as UTF-8. UTF-16 and UTF-32 are recognised. Throws InputError for what is not text.
QByteArray decodeFile(QByteArray bytes, const QString& fileName, TextDecoder& decoder);

} // namespace sympatry
