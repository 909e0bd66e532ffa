#pragma once

#include "model/background.h"
#include "model/data/data_set.h"
#include "model/settings/settings.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace sympatry {

class ClassListModel;
class Document;

/// The classes with their ticks, the window, and a button for each command that applies.
class DataPanel : public QWidget {
public:
    DataPanel(Document& document, const QList<QAction*>& commands);

private:
    void refresh();
    void count();

    Document& m_document;
    QLabel* m_title;
    QLabel* m_window;
    ClassListModel* m_classes;
    QComboBox* m_plots;
    std::pair<std::shared_ptr<const DataSet>, ScopeSettings> m_counted;
    BackgroundTask m_counting;
    /// Hidden for a layer of polygons.
    QList<QWidget*> m_forPoints;
};

} // namespace sympatry
