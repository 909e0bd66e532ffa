#pragma once

#include "views/export/exportable.h"

#include <QMenu>

namespace sympatry {

/// Saves and copies whatever its source offers at the moment that it opens.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    using Source = std::function<std::vector<Exportable>()>;

    ExportMenu(Source source, QWidget* parent);

    /// Where the save dialog starts, and the start of the names that it suggests.
    void setDataFile(const QString& path);
    /// Asks where to.
    void save(const Exportable& item);
    /// For a table.
    void copy(const Exportable& item);

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    using Writer = std::function<void(const QString&)>;

    void fill();

    void write(const Writer& writer, const QString& path);

    Source m_source;
    QString m_dataFile;
    QString m_folder;
};

} // namespace sympatry
