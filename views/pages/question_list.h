#pragma once

#include "model/run/analysis.h"

#include <QListWidget>

namespace sympatry {

/// The pages, as questions. One that does not suit the data stays in the list, and says what it needs.
class QuestionList : public QListWidget {
public:
    QuestionList();

    void offerFor(const DataSet& data);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fitHeight();
};

} // namespace sympatry
