#pragma once

#include "model/analyses/neighbours/matrix_model.h"
#include "model/document/analyses.h"
#include "views/pages/page.h"

class QLabel;
class QTreeWidget;

namespace sympatry {

class ContentOrMessage;
class MatrixView;

/// The co-location quotients under four null models, and the pairs that both forms of rRL agree on.
class ComparePage : public Page {
    Q_OBJECT

public:
    ComparePage(Document& document, const Analyses& analyses, QObject* parent);

    std::vector<Exportable> exportables() const override;
    Answer answer() const override;
    int upperShare() const override { return 33; }
    int mapShare() const override { return 30; }

private:
    struct Block {
        NullKind kind;
        MatrixModel* model;
        MatrixView* view;
        ContentOrMessage* pane;
        QLabel* simulations;
    };

    void buildSide();
    void buildBottom();
    void refresh();
    void listPairs(const MatrixResult& rowFixed, const MatrixResult& columnFixed);

    std::vector<Block> m_blocks;
    std::vector<Cell> m_marked;

    QLabel* m_key = nullptr;
    QTreeWidget* m_pairs = nullptr;
};

} // namespace sympatry
