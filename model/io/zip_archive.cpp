#include "model/io/zip_archive.h"

#include "model/io/files.h"
#include "model/io/unpacking.h"
#include "model/messages.h"
#include "model/work_monitor.h"

#include <QScopeGuard>

#include <zip.h>

namespace sympatry {

ZipArchive::ZipArchive(QByteArray bytes, QString fileName)
    : m_bytes(std::move(bytes)), m_fileName(std::move(fileName)) {
    zip_error_t error;
    zip_error_init(&error);
    const auto release = qScopeGuard([&] { zip_error_fini(&error); });
    zip_source_t* source =
        zip_source_buffer_create(m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, &error);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    if (!archive) {
        zip_source_free(source);
        refuseDamaged(zip_error_code_zip(&error) == ZIP_ER_NOZIP ? "its end is missing"
                                                                 : zip_error_strerror(&error));
    }
    m_archive.reset(archive, zip_discard);
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(archive, static_cast<zip_uint64_t>(index), 0, &entry) != 0)
            refuseDamaged(zip_strerror(archive));
        const QString name = QString::fromUtf8(entry.name).replace('\\', '/');
        if (name.endsWith('/') || m_indexAndSize.contains(name))
            continue;
        m_names << name;
        m_indexAndSize[name] = {entry.index, entry.size};
    }
}

void ZipArchive::refuseDamaged(const char* cause) const {
    refuse(QString("%1 is damaged (%2). Copy, download or save it again.").arg(m_fileName, cause));
}

QString ZipArchive::find(const QString& name) const {
    if (m_indexAndSize.contains(name))
        return name;
    const auto found = std::ranges::find_if(
        m_names, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
    return found == m_names.end() ? QString() : *found;
}

double ZipArchive::unpackedSize(const QStringList& names) const {
    double bytes = 0;
    for (const QString& name : names)
        bytes += static_cast<double>(m_indexAndSize.value(name).second);
    return bytes;
}

QByteArray ZipArchive::read(const QString& name) const {
    const QString found = find(name);
    if (found.isEmpty())
        refuseDamaged("a part is missing");
    const double stated = unpackedSize({found});
    if (stated > largestFile)
        refuse(QString("%1 in %2 unpacks to more than 2 GB. Save only the columns and rows that you need.")
                   .arg(found, m_fileName));
    const auto unpack = [&](const std::function<void(QByteArrayView)>& take) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(m_archive.get(), m_indexAndSize.value(found).first, 0), zip_fclose);
        const int fault = zip_error_code_zip(zip_get_error(m_archive.get()));
        if (!file && (fault == ZIP_ER_NOPASSWD || fault == ZIP_ER_ENCRNOTSUPP || fault == ZIP_ER_COMPNOTSUPP))
            refuse(QString("%1 is locked with a password, or packed in a way that Sympatry does not know. "
                           "Unpack it, "
                           "and open the file inside.")
                       .arg(m_fileName));
        if (!file)
            refuseDamaged(zip_strerror(m_archive.get()));
        QByteArray piece(1 << 18, Qt::Uninitialized);
        double done = 0;
        while (const zip_int64_t size =
                   zip_fread(file.get(), piece.data(), static_cast<zip_uint64_t>(piece.size()))) {
            done += static_cast<double>(size);
            if (size < 0 || done > stated)
                refuseDamaged(size < 0 ? zip_file_strerror(file.get()) : "a part is larger than it says");
            reportProgress(done / stated);
            take(QByteArrayView(piece).first(size));
        }
    };
    return unpackWithinLimits(unpack, found);
}

bool isZip(QByteArrayView bytes) {
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06");
}

} // namespace sympatry
