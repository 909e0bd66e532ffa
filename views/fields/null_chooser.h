#pragma once

#include <QWidget>

class QComboBox;
class QLabel;

namespace sympatry {

class Analyses;
class Document;

/// The null model, with what it keeps and what it shuffles.
class NullChooser : public QWidget {
public:
    NullChooser(Document& document, const Analyses& analyses, QAction* help);

private:
    void refresh();

    Document& m_document;
    const Analyses& m_analyses;
    QComboBox* m_choice;
    QLabel* m_description;
    QWidget* m_bandwidthRow;
    QWidget* m_strataRow;
    QWidget* m_layersRow;
};

} // namespace sympatry
