# The arithmetic workload, node for node in VisualScript, and in GDScript.
# Prints a line of "engine;microseconds;result" for each round.
extends SceneTree

var script_graph = VisualScript.new()
var last_id = 0
var x = 0.0
var acc = 0.0
var hits = 0.0

func add(node):
	last_id += 1
	script_graph.add_node("run", last_id, node)
	return last_id

func get_variable(variable):
	var node = VisualScriptVariableGet.new()
	node.var_name = variable
	return add(node)

func set_variable(variable, value):
	var node = VisualScriptVariableSet.new()
	node.var_name = variable
	var id = add(node)
	script_graph.data_connect("run", value, 0, id, 0)
	return id

# An int stands for a node, and a float for a literal.
func operate(operator, a, b):
	var node = VisualScriptOperator.new()
	node.operator = operator
	node.type = TYPE_REAL
	var id = add(node)
	script_graph.data_connect("run", a, 0, id, 0)
	if typeof(b) == TYPE_INT:
		script_graph.data_connect("run", b, 0, id, 1)
	else:
		node.set_default_input_value(1, b)
	return id

func build(passes):
	script_graph.set_instance_base_type("Reference")
	script_graph.add_function("run")
	for variable in ["X", "Acc", "Hits"]:
		script_graph.add_variable(variable, 0.0)
		script_graph.set_variable_info(variable, {"type": TYPE_REAL})
	script_graph.add_variable("Passes", passes)
	var entry = add(VisualScriptFunction.new())
	var loop = add(VisualScriptIterator.new())
	script_graph.data_connect("run", get_variable("Passes"), 0, loop, 0)
	var count = set_variable("X", operate(OP_ADD, get_variable("X"), 1.0))
	var decayed = operate(OP_MULTIPLY, get_variable("Acc"), 0.5)
	var blend = set_variable("Acc", operate(OP_ADD, decayed, operate(OP_MULTIPLY, get_variable("X"), 0.001)))
	var test = add(VisualScriptCondition.new())
	script_graph.data_connect("run", operate(OP_GREATER, get_variable("Acc"), 10.0), 0, test, 0)
	var hit = set_variable("Hits", operate(OP_ADD, get_variable("Hits"), 1.0))
	var chain = [entry, loop, count, blend, test, hit]
	for i in range(chain.size() - 1):
		script_graph.sequence_connect("run", chain[i], 0, chain[i + 1])

func run_gdscript(passes):
	for i in passes:
		x += 1.0
		acc = acc * 0.5 + x * 0.001
		if acc > 10.0:
			hits += 1.0

func _init():
	var passes = int(OS.get_environment("PASSES"))
	build(passes)
	for i in int(OS.get_environment("ROUNDS")):
		var actor = Reference.new()
		actor.set_script(script_graph)
		var start = OS.get_ticks_usec()
		actor.run()
		print("VisualScript;%d;%.6f %.6f" % [OS.get_ticks_usec() - start, actor.Hits, actor.Acc])
		x = 0.0
		acc = 0.0
		hits = 0.0
		start = OS.get_ticks_usec()
		run_gdscript(passes)
		print("GDScript;%d;%.6f %.6f" % [OS.get_ticks_usec() - start, hits, acc])
	quit()
