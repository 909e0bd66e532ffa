#include "model/io/text_file.h"

#include "model/data/table.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QScopeGuard>
#include <QStringDecoder>

#include <zlib.h>

#include <algorithm>
#include <array>

namespace sympatry {
namespace {

constexpr qsizetype largestText = qsizetype{2} << 30;

[[noreturn]] void refuseSize(const QString& fileName) {
    refuse(QString("%1 holds more than 2 GB of text. Save only the columns and rows that you need.")
               .arg(fileName));
}

QByteArray gunzip(QByteArray packed, const QString& fileName) {
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK)
        throw std::bad_alloc();
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    QByteArray text;
    std::ptrdiff_t lines = 0;
    QByteArray piece(1 << 20, Qt::Uninitialized);
    for (;;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            refuse(
                QString("%1 is a damaged or incomplete gzip file. Copy or download it again.").arg(fileName));
        text.append(piece.constData(), piece.size() - stream.avail_out);
        reportProgress(1 - static_cast<double>(stream.avail_in) / static_cast<double>(packed.size()));
        lines += std::count(piece.constData(), piece.constData() + piece.size() - stream.avail_out, '\n');
        if (lines > 2 * static_cast<std::ptrdiff_t>(Table::mostRows))
            refuse(QString("%1 unpacks to more than 10 million rows. Save only the rows that you need.")
                       .arg(fileName));
        if (text.size() > largestText)
            refuseSize(fileName);
        if (status == Z_STREAM_END) {
            if (stream.avail_in == 0 || *stream.next_in != 0x1f)
                return text;
            inflateReset(&stream);
        }
    }
}

/// Without a byte-order mark, UTF-16 shows in the zero half of its digits and separators.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < sample; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::ranges::max(zeros) * 5 <= sample || std::ranges::min(zeros) * 50 > sample)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QString fromWindows1252(const QByteArray& bytes) {
    // Where it differs from Latin-1: bytes 0x80 to 0x9f.
    constexpr std::u16string_view extras = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (const char16_t code = character.unicode();
            code >= 0x80 && code < 0xa0 && extras[code - 0x80] != 0xfffd)
            character = extras[code - 0x80];
    return text;
}

} // namespace

Text decodeText(QByteArray bytes, const QString& fileName) {
    if (bytes.startsWith("\x1f\x8b"))
        bytes = gunzip(std::move(bytes), fileName);
    if (std::ranges::all_of(std::as_const(bytes),
                            [](char byte) { return static_cast<signed char>(byte) > 0; }))
        return {std::move(bytes)};

    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    QStringList warnings;
    if (decoder.hasError() && !encoding) {
        // Line by line, since tables get pasted together from files of both kinds.
        text.clear();
        for (const QByteArray& line : bytes.split('\n'))
            text += (line.isValidUtf8() ? QString::fromUtf8(line) : fromWindows1252(line)) + '\n';
        warnings
            << "Some lines are not UTF-8, and were read as Western European (Windows-1252). If names look "
               "wrong, save it as UTF-8.";
    }
    if (text.contains(QChar::Null) || (decoder.hasError() && encoding))
        refuse(QString("%1 is not a text table, or is damaged. Open a CSV or TSV file, a Shapefile, a "
                       "GeoPackage or GeoJSON.")
                   .arg(fileName));
    text.remove(QChar::ByteOrderMark).replace(QChar::Nbsp, ' ');
    return {text.normalized(QString::NormalizationForm_C).toUtf8(), warnings};
}

} // namespace sympatry
