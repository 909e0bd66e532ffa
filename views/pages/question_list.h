#pragma once

#include "model/run/analysis.h"

#include <QListWidget>

namespace sympatry {

/// The pages, as questions. One that would be refused stays in the list, disabled, and says what it needs.
class QuestionList : public QListWidget {
public:
    QuestionList();

    void offerFor(const DataSet& data, const Settings& settings);
    bool isOffered(int row) const { return item(row)->flags().testFlag(Qt::ItemIsEnabled); }

protected:
    void changeEvent(QEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void fitHeight();
};

} // namespace sympatry
