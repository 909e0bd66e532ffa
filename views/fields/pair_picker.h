#pragma once

#include <QWidget>

class QComboBox;

namespace sympatry {

class Document;

/// Chooses a cell of a matrix of classes by name, or none.
class PairPicker : public QWidget {
public:
    explicit PairPicker(Document& document);

private:
    void refresh();
    void commit();

    Document& m_document;
    QComboBox* m_from;
    QComboBox* m_to;
    QStringList m_listed;
};

} // namespace sympatry
