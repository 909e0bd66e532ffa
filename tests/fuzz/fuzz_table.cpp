#include "engine/errors.h"
#include "model/data/data_set.h"
#include "model/io/read_source.h"

#include <zip.h>

using namespace sympatry;

namespace {

/// A zip's checksums would stop nearly every change from reaching the XML, so the input is packed here. It is
/// the parts of a workbook, with a 0 between them.
QByteArray packed(const QByteArray& input, const QByteArrayList& names) {
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    const QByteArrayList parts = input.split('\0');
    for (qsizetype i = 0; i < std::min(parts.size(), names.size()); ++i) {
        zip_source_t* part =
            zip_source_buffer(archive, parts[i].constData(), static_cast<zip_uint64_t>(parts[i].size()), 0);
        const zip_int64_t index = zip_file_add(archive, names[i].constData(), part, 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    QByteArray bytes(input.size() + 4096, Qt::Uninitialized);
    zip_source_open(buffer);
    bytes.resize(zip_source_read(buffer, bytes.data(), static_cast<zip_uint64_t>(bytes.size())));
    zip_source_close(buffer);
    zip_source_free(buffer);
    return bytes;
}

/// The first byte says what the rest is. Zip and gzip files are known by their own first bytes.
std::shared_ptr<const Source> sourceOf(char kind, const QByteArray& bytes) {
    switch (kind) {
    case 'K':
        return readSourceFrom(bytes, "fuzz.kml");
    case 'M':
        return readSourceFrom(bytes, "fuzz.mcf", {.encoding = "Shift_JIS"});
    case 'O':
        return readSourceFrom(packed(bytes, {"mimetype", "content.xml"}), "fuzz.ods");
    case 'X':
        return readSourceFrom(
            packed(bytes, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                           "xl/styles.xml", "xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"}),
            "fuzz.xlsx", {.allLayers = bytes.size() % 2 == 0});
    default:
        return readSourceFrom(bytes, "fuzz.csv");
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    try {
        const auto source = sourceOf(bytes.isEmpty() ? '\0' : bytes.front(), bytes.mid(1));
        makeDataSet(source);
        makeDataSet(source, {.datePart = size % 2 == 0 ? DatePart::Month : DatePart::Whole,
                             .mergesLookAlikes = true,
                             .poolBelow = 2,
                             .coincident = Coincident::DropRepeats});
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
