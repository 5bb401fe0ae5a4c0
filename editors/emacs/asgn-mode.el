;;; asgn-mode.el --- Edit .asgn files  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file from your init file.  It needs Eglot, which comes with Emacs 29, and `asgn' on the PATH.

;;; Code:

(defvar eglot-server-programs)

(define-derived-mode asgn-mode prog-mode "asgn"
  "Major mode for assignment, transport and tour problems."
  (setq-local comment-start "# ")
  (setq-local indent-tabs-mode nil)
  (setq-local font-lock-defaults '(nil))
  (modify-syntax-entry ?# "<")
  (modify-syntax-entry ?\n ">"))

(add-to-list 'auto-mode-alist '("\\.asgn\\'" . asgn-mode))
(add-hook 'asgn-mode-hook #'eglot-ensure)

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(asgn-mode "asgn" "lsp")))

(provide 'asgn-mode)
;;; asgn-mode.el ends here
