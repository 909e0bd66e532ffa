#pragma once

#include "engine/random.h"
#include "model/io/files.h"
#include "model/io/gdal_support.h"
#include "tests/support/files.h"

#include <QTemporaryDir>

#include <gdal_utils.h>

namespace sympatry::testing {

/// A header and 40 rows. In `row`, $x and $y become places in a square of 100, $i the row's number from 1,
/// and $s one of three species.
inline QByteArray tableOf(const QByteArray& header, const QByteArray& row, std::uint64_t seed = 1) {
    Random random(seed, 0);
    QByteArray text = header.isEmpty() ? header : header + '\n';
    for (int i = 1; i <= 40; ++i) {
        QByteArray line = row;
        line.replace("$x", QByteArray::number(100 * random.uniform(), 'f', 2));
        line.replace("$y", QByteArray::number(100 * random.uniform(), 'f', 2));
        text += line.replace("$i", QByteArray::number(i))
                    .replace("$s", std::array{"oak", "ash", "elm"}.at(i % 3)) +
                '\n';
    }
    return text;
}

inline QString warningsOf(const std::shared_ptr<const DataSet>& data) {
    return data->warnings.texts().join('\n');
}

inline std::shared_ptr<const DataSet> dataIn(const QString& path, const ReadOptions& options = {},
                                             const ColumnChoice& choice = {}) {
    return makeDataSet(readSource(path, options), choice);
}

/// Writes test files to a folder of its own.
class MadeFiles {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }

    QString file(const QString& name, const QByteArray& bytes) const {
        writeFile(path(name), bytes);
        return path(name);
    }

    QString zip(const QString& name, const QList<std::pair<QByteArray, QByteArray>>& members) const {
        QFile::remove(path(name));
        void* archive = CPLCreateZip(qPrintable(path(name)), nullptr);
        for (const auto& [member, bytes] : members) {
            CPLCreateFileInZip(archive, member.constData(), nullptr);
            CPLWriteFileInZip(archive, bytes.constData(), static_cast<int>(bytes.size()));
            CPLCloseFileInZip(archive);
        }
        CPLCloseZip(archive);
        return path(name);
    }

    /// As ogr2ogr would.
    QString converted(const QString& from, const QString& name, const char* arguments = "") const {
        GDALDatasetH source = openVectorFile(from).release();
        CPLStringList list(CSLTokenizeString(arguments));
        GDALVectorTranslateOptions* options = GDALVectorTranslateOptionsNew(list.List(), nullptr);
        GDALClose(GDALVectorTranslate(qPrintable(path(name)), nullptr, 1, &source, options, nullptr));
        GDALVectorTranslateOptionsFree(options);
        GDALClose(source);
        return path(name);
    }

    QString geoJson(const QString& name, const QByteArrayList& features) const {
        return file(name, R"({"type":"FeatureCollection","features":[)" + features.join(',') + "]}");
    }

private:
    QTemporaryDir m_folder;
};

inline QByteArray feature(const QByteArray& type, const QByteArray& coordinates,
                          const QByteArray& species = "oak") {
    return R"({"type":"Feature","properties":{"species":")" + species + R"("},"geometry":{"type":")" + type +
           R"(","coordinates":)" + coordinates + "}}";
}

} // namespace sympatry::testing
