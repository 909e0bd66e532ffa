#include "model/io/unpacking.h"

#include "model/io/files.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

namespace sympatry {
namespace {

void inflateMembers(QByteArrayView packed, const QString& fileName,
                    const std::function<void(QByteArrayView)>& take) {
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK)
        throw std::bad_alloc();
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    QByteArray piece(1 << 18, Qt::Uninitialized);
    for (;;) {
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = static_cast<uInt>(piece.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            refuse(
                QString("%1 is a damaged or incomplete gzip file. Copy or download it again.").arg(fileName));
        take(QByteArrayView(piece).chopped(stream.avail_out));
        reportProgress(1 - static_cast<double>(stream.avail_in) / static_cast<double>(packed.size()));
        if (status != Z_STREAM_END)
            continue;
        // Padding may follow a member. Anything else must be another one, or rows would be lost.
        for (; stream.avail_in > 0 &&
               (*stream.next_in == 0 || *stream.next_in == '\n' || *stream.next_in == '\r');
             --stream.avail_in)
            ++stream.next_in;
        if (stream.avail_in == 0)
            return;
        inflateReset(&stream);
    }
}

} // namespace

QByteArray unpackWithinLimits(const Unpacker& unpack, const QString& fileName) {
    constexpr qsizetype mostUnmeasured = 32 << 20;
    // Twice the limit on rows, since a row may take several lines.
    constexpr qsizetype mostLines = 20'000'000;
    const bool isMarkup = QStringList{"xml", "kml", "gpx", "json", "geojson"}.contains(endingOf(fileName));
    QByteArray bytes;
    qsizetype size = 0;
    qsizetype lines = 0;
    unpack([&](QByteArrayView piece) {
        size += piece.size();
        lines += isMarkup ? 0 : std::ranges::count(piece, '\n');
        if (size > largestFile || lines > mostLines)
            refuse(QString("%1 unpacks to more than %2. Save only the columns and rows that you need.")
                       .arg(fileName, lines > mostLines ? "10 million rows" : "2 GB"));
        if (size <= mostUnmeasured)
            bytes.append(piece);
    });
    if (size > mostUnmeasured) {
        bytes.clear();
        bytes.reserve(size);
        unpack([&](QByteArrayView piece) { bytes.append(piece); });
    }
    return bytes;
}

bool isGzip(QByteArrayView bytes) {
    return bytes.startsWith("\x1f\x8b");
}

QByteArray gunzip(const QByteArray& packed, const QString& fileName) {
    return unpackWithinLimits([&](const auto& take) { inflateMembers(packed, fileName, take); }, fileName);
}

} // namespace sympatry
