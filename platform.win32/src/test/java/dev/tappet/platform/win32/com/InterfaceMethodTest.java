package dev.tappet.platform.win32.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class InterfaceMethodTest {
    @Test
    void spacesCaseAndSpareSemicolonsChangeNothing() {
        assertThat(InterfaceMethod.parse("  One   HRESULT ( INT ; wstr * ) ;;\r\n Two none:cdecl(none); ", true))
                .isEqualTo(InterfaceMethod.parse("one hresult(int;wstr*);two none()", true));
    }

    @Test
    void methodsFollowThoseOfIUnknownOnlyIfItIsInherited() {
        assertThat(InterfaceMethod.parse("A int();B int()", true).get("b").slot())
                .isEqualTo(4);
        assertThat(InterfaceMethod.parse("A int();B int()", false).get("b").slot())
                .isEqualTo(1);
    }

    @Test
    void aMalformedMethodIsNamedSinceAllAfterItWouldHaveTheWrongPlace() {
        assertThatThrownBy(() -> InterfaceMethod.parse("A int();B int;C int()", true))
                .hasMessageEndingWith("not as: B int C int()");
    }
}
