/** Lint rules that keep each statement to one thing. */

type Visitor = Deno.lint.LintVisitor;
type Context = Deno.lint.RuleContext;

function noCommaOperator(context: Context): Visitor {
  return {
    SequenceExpression: (node) => context.report({ node, message: "Write each part as a statement of its own." }),
  };
}

function noDeclarationList(context: Context): Visitor {
  return {
    VariableDeclaration(node): void {
      if (node.declarations.length > 1) context.report({ node, message: "Declare one name a statement." });
    },
  };
}

function noNestedConditional(context: Context): Visitor {
  return {
    ConditionalExpression(node): void {
      const branches = [node.test, node.consequent, node.alternate];
      if (!branches.some((branch) => branch.type === "ConditionalExpression")) return;
      context.report({ node, message: "Use a table or early returns." });
    },
  };
}

function noHiddenAssignment(context: Context): Visitor {
  return {
    AssignmentExpression(node): void {
      if (node.parent.type === "ExpressionStatement" || node.parent.type === "ForStatement") return;
      context.report({ node, message: "Make the assignment a statement of its own." });
    },
  };
}

const RULES = {
  "no-comma-operator": noCommaOperator,
  "no-declaration-list": noDeclarationList,
  "no-nested-conditional": noNestedConditional,
  "no-hidden-assignment": noHiddenAssignment,
};

/** The rules hold for everything but the tests. */
function ruleFrom(visit: (context: Context) => Visitor): Deno.lint.Rule {
  return { create: (context) => /[/\\]tests[/\\]/.test(context.filename) ? {} : visit(context) };
}

const plugin: Deno.lint.Plugin = {
  name: "plain",
  rules: Object.fromEntries(Object.entries(RULES).map(([name, visit]) => [name, ruleFrom(visit)])),
};

export default plugin;
