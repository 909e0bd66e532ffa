#pragma once

#include "engine/nulls/null_model.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace sympatry {

class Analyses;
class Document;

/// As the list names it: what it keeps, and then its technical name.
QString listedNameOf(NullKind null);

/// The null model, with what it keeps and what it shuffles, for the question in view.
class NullChooser : public QWidget {
public:
    NullChooser(Document& document, const Analyses& analyses, QAction* help, const QList<QAction*>& commands);

private:
    void listModels();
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
