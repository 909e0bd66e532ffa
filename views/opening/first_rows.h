#pragma once

#include "model/document/opening.h"

#include <QTableWidget>

namespace sympatry {

/// The first rows of a file, with each column's role above its name.
class FirstRows : public QTableWidget {
public:
    FirstRows();

    void present(const OpeningAnswers& answers);

private:
    void fill(const Table& table);

    std::shared_ptr<const Source> m_source;
};

} // namespace sympatry
