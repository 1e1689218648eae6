package org.weftdb.junit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.weftdb.engine.Option;

/** Repeats a test that is marked {@link EachProtocol}. */
final class ProtocolInvocations implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), EachProtocol.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    String[] named =
        AnnotationSupport.findAnnotation(context.getTestMethod(), EachProtocol.class)
            .orElseThrow()
            .value();
    return (named.length > 0 ? Stream.of(named) : Option.PROTOCOL.choices().stream())
        .map(Invocation::new);
  }

  private record Invocation(String protocol)
      implements TestTemplateInvocationContext, BeforeEachCallback {
    @Override
    public String getDisplayName(int index) {
      return "protocol=" + protocol;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
      context.getStore(WeftExtension.NAMESPACE).put(EachProtocol.class, protocol);
    }
  }
}
