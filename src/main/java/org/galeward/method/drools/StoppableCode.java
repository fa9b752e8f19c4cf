package org.galeward.method.drools;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drools.base.rule.DialectRuntimeRegistry;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.builder.impl.KnowledgeBuilderImpl;
import org.drools.compiler.compiler.PackageRegistry;
import org.drools.core.rule.JavaDialectRuntimeData;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.mvel.java.JavaDialect;
import org.mvel2.asm.ClassReader;
import org.mvel2.asm.ClassVisitor;
import org.mvel2.asm.ClassWriter;
import org.mvel2.asm.Label;
import org.mvel2.asm.MethodVisitor;
import org.mvel2.asm.Opcodes;
import org.mvel2.asm.Type;

/**
 * Makes a user's rules call {@link Watchdog#mayGoOn} wherever they could go on for ever.
 *
 * <p>Java code, whether of a then part, a function or an eval, gets the call in its bytecode: at
 * the start of each method, which covers recursion and lambdas, and before each backward jump. MVEL
 * has no bytecode, so there the call goes into the text of each loop's condition.
 */
final class StoppableCode {
  private static final String CHECK = "mayGoOn";

  /** Quoted text and comments, which are passed over, and what shapes the head of a loop. */
  private static final Pattern MVEL_TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|//[^\\n]*|/\\*.*?\\*/|(?<![\\w$.])(while|until|for)\\s*\\(|[();]",
          Pattern.DOTALL);

  private StoppableCode() {}

  /** Prepares a builder and the rules that are about to be added to it. */
  static void prepare(KnowledgeBuilderImpl builder, PackageDescr parsed) {
    PackageRegistry registry = builder.getOrCreatePackageRegistry(parsed);
    // Drools loads a function as soon as it is compiled, so afterwards would be too late.
    JavaDialectRuntimeData classes = new CheckedClasses();
    DialectRuntimeRegistry runtime = registry.getDialectRuntimeRegistry();
    runtime.setDialectData(JavaDialect.ID, classes);
    classes.onAdd(runtime, builder.getRootClassLoader());
    registry
        .getDialectCompiletimeRegistry()
        .addDialect(
            JavaDialect.ID,
            new JavaDialect(
                builder.getRootClassLoader(),
                builder.getBuilderConfiguration().as(KnowledgeBuilderConfigurationImpl.KEY),
                registry,
                registry.getPackage()));
    for (RuleDescr rule : parsed.getRules()) {
      AttributeDescr own = rule.getAttributes().get("dialect");
      if ("mvel".equals(own == null ? registry.getDialect() : own.getValue())) {
        if (rule.getConsequence() instanceof String code) {
          rule.setConsequence(checkedMvel(code));
        }
        rule.getNamedConsequences().replaceAll((name, code) -> checkedMvel(code.toString()));
      }
    }
  }

  private static String checkedMvel(String code) {
    String check = Watchdog.class.getName() + "." + CHECK + "()";
    // What each open parenthesis belongs to. A for gains a semicolon with each part of its head.
    Deque<String> open = new ArrayDeque<>();
    return MVEL_TOKEN
        .matcher(code)
        .replaceAll(
            token -> {
              String text = token.group();
              if (token.group(1) != null || text.equals("(")) {
                open.push(requireNonNullElse(token.group(1), ""));
                text +=
                    switch (open.element()) {
                      case "while" -> check + " && (";
                      case "until" -> "!" + check + " || (";
                      default -> "";
                    };
              } else if (text.equals(")") && !open.isEmpty()) {
                text += open.pop().matches("while|until") ? ")" : "";
              } else if (text.equals(";") && !open.isEmpty() && open.element().startsWith("for")) {
                open.push(open.pop() + ";");
                boolean blank = code.substring(token.end()).stripLeading().startsWith(";");
                text =
                    switch (open.element()) {
                      case "for;" -> "; " + check + " && (" + (blank ? "true" : "");
                      case "for;;" -> ");";
                      default -> text;
                    };
              }
              return Matcher.quoteReplacement(text);
            });
  }

  private static final class CheckedClasses extends JavaDialectRuntimeData {
    @Override
    public synchronized void write(String name, byte[] bytecode) {
      ClassReader reader = new ClassReader(bytecode);
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      reader.accept(
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access,
                String method,
                String descriptor,
                String signature,
                String[] exceptions) {
              return new CheckedMethod(
                  super.visitMethod(access, method, descriptor, signature, exceptions));
            }
          },
          0);
      super.write(name, writer.toByteArray());
    }
  }

  private static final class CheckedMethod extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    CheckedMethod(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      check();
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      checkIfBack(target);
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
      checkIfBack(otherwise, cases);
      super.visitTableSwitchInsn(min, max, otherwise, cases);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
      checkIfBack(otherwise, cases);
      super.visitLookupSwitchInsn(otherwise, keys, cases);
    }

    private void checkIfBack(Label target, Label... others) {
      if (passed.contains(target) || Stream.of(others).anyMatch(passed::contains)) {
        check();
      }
    }

    private void check() {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Watchdog.class), CHECK, "()Z", false);
      super.visitInsn(Opcodes.POP);
    }
  }
}
