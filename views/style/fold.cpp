#include "views/style/fold.h"

#include <QBoxLayout>
#include <QToolButton>

namespace sympatry {

Fold::Fold(const QString& title, QWidget* content) : m_heading(new QToolButton) {
    m_heading->setText(title);
    m_heading->setObjectName("fold " + title.toLower());
    m_heading->setCheckable(true);
    m_heading->setAutoRaise(true);
    m_heading->setArrowType(Qt::RightArrow);
    m_heading->setIconSize({9, 9});
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_heading);
    layout->addWidget(content);
    content->hide();
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(m_heading, &QToolButton::toggled, this, [this, content](bool isOpen) {
        m_heading->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        content->setVisible(isOpen);
    });
}

void Fold::open() {
    m_heading->setChecked(true);
}

} // namespace sympatry
