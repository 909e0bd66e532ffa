#pragma once

#include <QHash>
#include <QStringList>

#include <memory>

struct zip;

namespace sympatry {

/// A zip file in memory. Every call throws InputError if it is damaged, locked or too large.
class ZipArchive {
public:
    ZipArchive(QByteArray bytes, QString fileName);

    const QString& fileName() const { return m_fileName; }
    /// Of the files, with their folders.
    const QStringList& names() const { return m_names; }
    /// Whatever the case. Empty if there is none.
    QString find(const QString& name) const;
    /// As the archive states it. read() holds it to its word.
    double unpackedSize(const QStringList& names) const;
    QByteArray read(const QString& name) const;

private:
    [[noreturn]] void refuseDamaged(const char* cause) const;

    QByteArray m_bytes;
    QString m_fileName;
    std::shared_ptr<zip> m_archive;
    QStringList m_names;
    QHash<QString, std::pair<std::uint64_t, std::uint64_t>> m_indexAndSize;
};

bool isZip(QByteArrayView bytes);

} // namespace sympatry
