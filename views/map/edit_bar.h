#pragma once

#include "model/background.h"
#include "model/document/document.h"

#include <QWidget>

class QComboBox;

namespace sympatry {

/// Adds, moves, relabels and deletes points, each as one undoable step.
class EditBar : public QWidget {
public:
    explicit EditBar(Document& document);

    void addPoint(Point place);
    void movePoint(std::size_t point, Point place);
    void deleteSelection();

private:
    bool isInWindow(Point place);
    void apply(const QString& text,
               const std::function<std::shared_ptr<const DataSet>(const DataSet&)>& edit);

    Document& m_document;
    QComboBox* m_class;
    BackgroundTask m_task;
};

} // namespace sympatry
