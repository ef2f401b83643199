" A session in Neovim, with the set-up of the manual. Each step adds a line to `log`.
function! Await(condition) abort
  if wait(120000, a:condition, 20) != 0
    call writefile(['timed out: ' . a:condition], 'log', 'a')
    cquit
  endif
endfunction

function! Log(line) abort
  call writefile([a:line], 'log', 'a')
endfunction

function! Found() abort
  return luaeval('vim.diagnostic.get(0)')
endfunction

function! Ask(method, params) abort
  let request = '(select(2, next(vim.lsp.buf_request_sync(0, _A[1], _A[2], 120000)))).result'
  return luaeval(request, [a:method, a:params])
endfunction

edit main.pl
call Await('luaeval("next(vim.lsp.buf_get_clients(0)) ~= nil")')
edit part.pl
call append('$', 'X above Z :- Y above Z, on(X, Y).')
call Await('len(Found()) == 1')
call Log(printf('%d:%d %s', Found()[0].lnum, Found()[0].col, split(Found()[0].message, "\n")[0]))

call cursor(3, 1)
let here = luaeval('vim.lsp.util.make_range_params()')
let here.context = {'diagnostics': []}
call luaeval('vim.lsp.util.apply_workspace_edit(_A, "utf-16")', Ask('textDocument/codeAction', here)[0].edit)
call Await('empty(Found())')
call Log(join(getline(1, "$")))

call search('^X \zsabove Y')
call Log(split(Ask('textDocument/hover', luaeval('vim.lsp.util.make_position_params()')).contents.value, "\n")[1])
quitall!
