#pragma once

#include "app/examples/examples.h"
#include "model/background.h"

#include <QDialog>

class QListWidget;

namespace sympatry {

/// The examples, each with its map, its question and its credit.
class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

signals:
    void chosen(const Example& example);

private:
    void drawFrom(int row);

    QListWidget* m_list;
    BackgroundTask m_drawing;
};

} // namespace sympatry
