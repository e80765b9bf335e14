"""The ledger as a dialog that LibreOffice draws with its own controls. Book prints what the program has been given."""

import os
import subprocess
import tempfile
import time

import uno
import unohelper
from com.sun.star.awt import XActionListener
from com.sun.star.connection import NoConnectException


def connect(name: str) -> object:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={name};urp;StarOffice.ServiceManager")
        except NoConnectException:
            time.sleep(0.2)


class Ledger(unohelper.Base, XActionListener):
    def __init__(self, office: object) -> None:
        self.office, self.top = office, 2
        self.model = office.createInstance("com.sun.star.awt.UnoControlDialogModel")
        self.model.setPropertyValues(("Height", "Title", "Width"), (300, "Ledger", 160))
        self.field("Customer", "Edit")
        self.field("PIN", "Edit", EchoChar=42)
        self.field("Amount", "NumericField", Spin=True, Value=0.0)
        self.field("Currency", "ListBox", Dropdown=True, StringItemList=("EUR", "USD", "GBP"))
        self.add("Paid", "CheckBox", Label="Paid")
        self.add("Post", "RadioButton", Label="Post", State=1)
        self.add("Mail", "RadioButton", Label="Mail")
        self.add("Region", "ListBox", 26, StringItemList=("North", "South"))
        self.add("Tree", "tree.TreeControl", 40, DataModel=self.branches(), RootDisplayed=False, ShowsRootHandles=True)
        self.model.getByName("Tree").SelectionType = uno.Enum("com.sun.star.view.SelectionType", "SINGLE")
        pages = self.add("Pages", "com.sun.star.awt.UnoMultiPageModel", 40)
        for name in "Notes", "History":
            page = pages.createInstance("com.sun.star.awt.UnoPageModel")
            page.Title = name
            pages.insertByName(name, page)
        self.add("Book", "Button", Label="Book")
        self.dialog = office.createInstance("com.sun.star.awt.UnoControlDialog")
        self.dialog.setModel(self.model)
        self.dialog.createPeer(office.createInstance("com.sun.star.awt.Toolkit"), None)
        self.dialog.getControl("Currency").selectItemPos(0, True)
        self.dialog.getControl("Book").addActionListener(self)
        self.dialog.setVisible(True)

    def add(self, name: str, kind: str, height: int = 14, left: int = 2, **properties: object) -> object:
        prefix, _, short = kind.rpartition(".")
        service = f"com.sun.star.awt.{kind}Model" if prefix else f"com.sun.star.awt.UnoControl{short}Model"
        control = self.model.createInstance(kind if kind.startswith("com.") else service)
        width = 45 if kind == "FixedText" else 158 - left
        place = {"PositionX": left, "PositionY": self.top, "Width": width, "Height": height}
        place["TabIndex"] = len(self.model.ElementNames)
        for key, value in (place | properties).items():
            setattr(control, key, value)
        self.model.insertByName(name, control)
        self.top += 0 if kind == "FixedText" else height + 2
        return control

    def field(self, name: str, kind: str, **properties: object) -> None:
        self.add(f"{name}Label", "FixedText", Label=name)
        self.add(name, kind, left=50, **properties)

    def branches(self) -> object:
        data = self.office.createInstance("com.sun.star.awt.tree.MutableTreeDataModel")
        root, costs = data.createNode("", False), data.createNode("Costs", False)
        costs.appendChild(data.createNode("Rent", False))
        root.appendChild(costs)
        root.appendChild(data.createNode("Sales", False))
        data.setRoot(root)
        return data

    def actionPerformed(self, _: object) -> None:
        got = self.dialog.getControl
        branch = got("Tree").getSelection()
        print(
            f"customer={got('Customer').Text} pin={got('PIN').Text} amount={got('Amount').Model.Value:.2f}",
            f"currency={got('Currency').SelectedItem} paid={got('Paid').State} mail={got('Mail').State:d}",
            f"region={got('Region').SelectedItem} branch={branch.DisplayValue if branch else ''}",
            f"tab={got('Pages').ActiveTabID - 1}",
            flush=True,
        )


with tempfile.TemporaryDirectory() as profile:
    pipe = f"ledger{os.getpid()}"
    options = ["--nodefault", "--nologo", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    with subprocess.Popen(["soffice", f"-env:UserInstallation=file://{profile}", *options]):
        ledger = Ledger(connect(pipe))
